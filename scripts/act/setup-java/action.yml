name: Stand-in for setup-java
description: Selects the JDK that is in JAVA_HOME_<version>, and downloads nothing.
inputs:
  java-version: { description: The major version. }
  distribution: { description: Ignored. }
  cache: { description: Ignored. }
runs:
  using: composite
  steps:
    - shell: bash
      env:
        VARIABLE: JAVA_HOME_${{ inputs.java-version }}
      run: |
        echo "JAVA_HOME=${!VARIABLE:?}" >> "$GITHUB_ENV"
        echo "${!VARIABLE}/bin" >> "$GITHUB_PATH"
