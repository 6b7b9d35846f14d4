import { type ClassReader, MalformedClassError } from './reader.js';

export interface Annotation {
  readonly type: string;
  /** Equal exactly when the annotation is, wherever its constants stand in the pool. */
  readonly text: string;
  /** Its own type, and those in its values. */
  readonly types: readonly string[];
}

export function enumConstantsIn({ text }: Annotation): { type: string; name: string }[] {
  return [...text.matchAll(/[=,[]L([^;]+);([^,\])]+)/g)].map(([, type = '', name = '']) => ({ type, name }));
}

function classIn(descriptor: string): string {
  return descriptor.replace(/^\[*L|;$/g, '');
}

export function readElementValue(reader: ClassReader, types: string[]): string {
  const tag = String.fromCharCode(reader.u1());
  if (tag === '[') return `[${reader.list(() => readElementValue(reader, types)).join()}]`;
  if (tag === '@') {
    const nested = readAnnotation(reader);
    types.push(...nested.types);
    return nested.text;
  }
  if (tag !== 'e' && tag !== 'c') return tag + reader.constant();
  const descriptor = reader.text();
  if (descriptor.endsWith(';')) types.push(classIn(descriptor));
  return tag === 'e' ? descriptor + reader.text() : descriptor;
}

function readAnnotation(reader: ClassReader, place = ''): Annotation {
  const type = classIn(reader.text());
  const types = [type];
  const values = reader.list(() => `${reader.text()}=${readElementValue(reader, types)}`);
  return { type, types, text: `${place}@${type}(${values.join()})` };
}

function readTypeAnnotation(reader: ClassReader, place: string): Annotation {
  const start = reader.position;
  const target = reader.u1();
  if ([0x00, 0x01, 0x16].includes(target)) reader.position += 1;
  else if ([0x10, 0x11, 0x12, 0x17].includes(target)) reader.position += 2;
  else if (![0x13, 0x14, 0x15].includes(target)) throw new MalformedClassError(`type annotation target ${target}`);
  const pathLength = reader.u1();
  reader.position += 2 * pathLength;
  return readAnnotation(reader, place + reader.bytes.toString('hex', start, reader.position));
}

const ATTRIBUTES = new Map(
  ['V', 'Inv'].flatMap(visibility =>
    ['', 'Parameter', 'Type'].map(form => [`Runtime${visibility}isible${form}Annotations`, { visibility, form }]),
  ),
);

/** The annotations in an attribute of a declaration, or undefined for any other attribute. */
export function readAnnotationAttribute(reader: ClassReader, attribute: string): Annotation[] | undefined {
  const kind = ATTRIBUTES.get(attribute);
  if (!kind) return undefined;
  const { visibility, form } = kind;
  if (form === 'Type') return reader.list(() => readTypeAnnotation(reader, visibility));
  if (form === '') return reader.list(() => readAnnotation(reader, visibility));
  let parameter = 0;
  return reader
    .list(() => {
      const place = `${visibility}p${parameter++}`;
      return reader.list(() => readAnnotation(reader, place));
    }, reader.u1())
    .flat();
}
