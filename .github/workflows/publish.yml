# Publishes a tag such as v1.2.3. Both registries take GitHub's own token, so there is no secret.
name: Publish

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  publish:
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v5
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - uses: actions/setup-node@v5
        with:
          # Its npm can publish without a secret.
          node-version: 24
          package-manager-cache: false
      - name: The tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: npm ci --ignore-scripts
      # Built first, so that a failure leaves both registries as they were.
      - run: deno task build:npm
      - name: Name the repository, which provenance must match
        working-directory: npm
        run: npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      # On GitHub this adds provenance by itself, and passes over a version that is there.
      - run: deno publish
      - run: npm publish --provenance --access public
        working-directory: npm
