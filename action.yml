name: update-package
description: Compiles only the stale Java sources, with the verdict and bytes of a clean javac.
branding:
  icon: zap
  color: orange

inputs:
  source-path:
    description: Source roots, one per line. Without it, src/main/java if that exists, else src.
  output-dir:
    description: The folder for the classes.
    default: build/classes
  packages:
    description: Packages to bring up to date, with what they use. com.acme.** includes subpackages. Without it, all.
  classpath:
    description: Jars, folders or globs, one per line, in order.
  processor-path:
    description: Jars, folders or globs of annotation processors, one per line, in order.
  release:
    description: The Java version to compile for, as javac's --release.
  javac-args:
    description: More javac options, split as javac splits an argument file.
  java-home:
    description: The JDK to use. Without it, the one in JAVA_HOME, else the one on PATH.
  working-directory:
    description: The base of relative paths. Without it, the workspace.
  jar:
    description: A reproducible jar to write the classes to as well.
  verify:
    description: Also run a clean javac, and fail if its result differs.
    default: 'false'
  build-tool:
    description: With maven or gradle, compile nothing now, and make that tool's later commands in the job compile through update-package.
  cache-key-prefix:
    description: The start of every cache key. Changing it discards earlier entries.
    default: update-package
  cache-read-only:
    description: Restore, but never save.
    default: 'false'
  cache-timeout:
    description: The most seconds to wait for the cache service, restore and save together.
    default: '45'
  matrix-values:
    description: Keeps the cache entries of matrix legs apart. There is no need to set it.
    default: ${{ toJSON(matrix) }}

outputs:
  cache-hit:
    description: true when the restored entry was made from exactly these inputs.
  cache-key:
    description: The cache key of this build.
  cache-matched-key:
    description: The key of the entry that was restored, or empty.
  source-count:
    description: The number of sources.
  compiled-count:
    description: The number of sources that were compiled.
  changed-packages:
    description: A JSON array of the packages whose class bytes differ from the restored ones.
  output-dir:
    description: The absolute path of the classes.
  report:
    description: The absolute path of the JSON report.

runs:
  using: node24
  main: dist/index.js
  post: dist/post.js
