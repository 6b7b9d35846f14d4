export const HELP = `Compiles only the stale Java sources, with the verdict and bytes of a clean javac.

Usage:
  update-package -d classes -sourcepath src                    everything under src
  update-package -d classes -sourcepath src -updatepackage a.b one package
  update-package -d classes -cp lib.jar A.java @more.txt       in javac's place
  update-package mvn -B verify                                 under Maven (or ./mvnw)
  update-package ./gradlew build                               under Gradle (or gradle)

Options:
  -d DIR              The output folder. Required.
  -sourcepath ROOTS   Source roots; the default is the current folder. With files
                      named, it means what it means to javac.
  -updatepackage PKG  Bring this package up to date, with what it uses. Repeatable.
                      'a.b.**' includes subpackages.
  --state-dir DIR     Where the state is kept. Default: under .update-package/
  --jar FILE          Also write a reproducible jar, touched only when it changes.
  --dry-run           List what is known to be stale, and why. Compile nothing.
  --explain           Give the cause for every file, however long the list.
  --verify            Also run a clean javac and compare. Exit with 3 if they differ.
  --report FILE       Write a JSON report, also when the compile fails.
  --help, --version

Before a build tool, --state-dir, --explain, --verify and --report work.
With UPDATE_PACKAGE=off in the environment, everything is compiled without us.
Any other option, -J flags included, goes to javac; -help lists them.
The JDK is the one in JAVA_HOME, else the one on PATH.

Exit codes: 0 success, 1 compile errors, 2 bad usage, 3 system trouble.
`;
