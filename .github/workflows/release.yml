name: Release

on:
  push:
    tags: ['v1.*.*']

permissions: {}

# So that two tags do not race to move v1.
concurrency: release

jobs:
  check-dist:
    permissions:
      contents: read
    uses: ./.github/workflows/check-dist.yml

  check-version:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version package.json)"

  # The only job that can write checks nothing out, and runs no action and none of our dependencies.
  publish:
    needs: [check-dist, check-version]
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write # For the release and for v1.
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
      IS_PRERELEASE: ${{ contains(github.ref_name, '-') }}
    steps:
      - name: Make the release, unless an earlier attempt did
        run: |
          gh release view "$GITHUB_REF_NAME" ||
            gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes --prerelease="$IS_PRERELEASE"
      - name: Move v1
        if: env.IS_PRERELEASE == 'false'
        run: |
          if gh api --silent "repos/$GH_REPO/git/ref/tags/v1"; then
            gh api --method PATCH "repos/$GH_REPO/git/refs/tags/v1" -f sha="$GITHUB_SHA" -F force=true
          else
            gh api --method POST "repos/$GH_REPO/git/refs" -f ref=refs/tags/v1 -f sha="$GITHUB_SHA"
          fi
