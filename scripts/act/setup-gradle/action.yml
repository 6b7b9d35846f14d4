name: Stand-in for setup-gradle
description: Puts the launcher that is in GRADLE on the path, and downloads nothing.
inputs:
  gradle-version: { description: Ignored. }
runs:
  using: composite
  steps:
    - shell: bash
      run: dirname "${GRADLE:?}" >> "$GITHUB_PATH"
