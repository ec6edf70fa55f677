# A tag such as v0.1.0 publishes the npm package and the crates. docs/architecture.md lists what it needs.
name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: write
  id-token: write
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
      - name: Check that the tag is the version
        run: |
          test "v$(npm pkg get version | tr -d '"')" = "$GITHUB_REF_NAME"
          grep -qx "version = \"${GITHUB_REF_NAME#v}\"" Cargo.toml
      - run: bash .ci/run
      - run: npm pack
      - run: npm publish --provenance --access public ./gasdai-*.tgz
      - run: cargo publish --locked --package gasdai --package gasdai-plans --package gasdai-import --package gasdai-cli
        env:
          CARGO_REGISTRY_TOKEN: ${{ secrets.CARGO_REGISTRY_TOKEN }}
      - run: gh release create "$GITHUB_REF_NAME" gasdai-*.tgz --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
