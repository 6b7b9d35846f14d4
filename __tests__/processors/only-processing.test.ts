import { describe, expect, test } from '@jest/globals';
import path from 'node:path';
import { testedJdks } from '../support/jdks.js';
import { compiled, Project, under } from '../support/project.js';
import { MARKED, tool } from '../support/tool.js';

const ARGS = ['-proc:only', '-cp', `proc${path.delimiter}lib`, '-processorpath', 'proc'];
const IDLE = 'src/z/Idle.java';

async function library(text: string) {
  const files = { 'l/Lib.java': `package l; ${text} class Lib {}` };
  return under('lib', await compiled(files, '-source', '8', '-target', '8'));
}

describe.each(testedJdks())('-proc:only on JDK $feature', jdk => {
  async function built(code: string, more = {}): Promise<Project> {
    const project = new Project({ ...MARKED, ...(await tool(code, more)), ...(await library('public')) }, jdk);
    await project.updateAndCompare(...ARGS);
    return project;
  }

  test('any edit runs the processors, and no edit does not', async () => {
    const project = await built('save(e.getEnclosedElements()); twin(e, "");');
    await project.replace(IDLE, 'return 0', 'return noSuchName').updateAndCompare(...ARGS);
    const quiet = await project.updateAndCompare(...ARGS);
    expect(quiet.report).toMatchObject({ compiled: [], processors: [], fullCompile: null });

    for (const [before, after] of [
      ['noSuchName', '('],
      ['package z;', 'package z; import no.Such;'],
      ['int idle', 'NoSuch idle'],
    ]) {
      const good = project.read(IDLE);
      const ours = await project.replace(IDLE, before, after).update(...ARGS);
      expect([after, ours.status]).toEqual([after, (await project.cleanBuild(ARGS)).status]);
      expect(ours.report.fullCompile).toMatchObject({ kind: 'option', name: '-proc:only' });
      project.write({ [IDLE]: good });
    }
    const seen = await project.replace('src/m/One.java', 'one()', 'uno()').updateAndCompare(...ARGS);
    expect(seen.report.fullCompile?.text).toContain('src/m/One.java changed');
  });

  test('a body that cannot be decoded gets the verdict of javac', async () => {
    const args = [...ARGS, '-encoding', 'US-ASCII'];
    const project = await built('save(e.getEnclosedElements());');
    await project.updateAndCompare(...args);
    const ours = await project.replace(IDLE, 'return 0', "return 'é'").update(...args);
    expect(ours.status).toBe((await project.cleanBuild(args)).status);
    expect(ours.stderr).toContain('unmappable character');
  });

  test('a body that a processor reads, or that moves its message, runs it again', async () => {
    const project = await built(`
      if (e.toString().equals("m.One")) save(Trees.instance(env).getTree(e));
      else env.getMessager().printMessage(Diagnostic.Kind.WARNING, "look", e.getEnclosedElements().get(1));`);
    await project.replace('src/m/One.java', 'return 1', 'return 11').updateAndCompare(...ARGS);
    const moved = await project.replace('src/m/Two.java', 'int two', '\nint two').updateAndCompare(...ARGS);
    expect(moved.stderr).toContain('Two.java:2: warning: look');
  });

  test('javac reads no class after the last round, where nothing would record it', async () => {
    const atEnd = 'if (round.processingOver() && last != null) twin(last, "l.Lib lib;");';
    const project = await built('last = e;', { members: 'Element last;', atEnd });
    expect(project.list('out')).toEqual(['m/TwoTwin.java']);
    await project.write(await library('')).updateAndCompare(...ARGS);
  });
});
