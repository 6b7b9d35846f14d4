name: Release

on:
  push:
    tags: ['v1.*.*']

permissions:
  contents: read

jobs:
  check-dist:
    uses: ./.github/workflows/check-dist.yml

  move-major-tag:
    needs: check-dist
    if: ${{ !contains(github.ref_name, '-') }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - name: Move v1
        run: |
          git tag --force v1
          git push --force origin refs/tags/v1
