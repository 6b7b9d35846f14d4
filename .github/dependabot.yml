version: 2

# The cooldown leaves time for a compromised release to be found and withdrawn.
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    groups:
      npm:
        update-types: [minor, patch]
    ignore:
      # The types are those of the oldest Node that we support.
      - dependency-name: '@types/node'
        update-types: ['version-update:semver-major']
      # ncc cannot use TypeScript 7.
      - dependency-name: typescript
        update-types: ['version-update:semver-major']

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    groups:
      actions:
        patterns: ['*']
