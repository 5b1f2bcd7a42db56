name: Test and publish

on:
  push:
  pull_request:
  # weekly.yml starts it this way.
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    permissions:
      contents: read
      pages: read
    env:
      PUBLISHES: ${{ github.event_name != 'pull_request' && github.ref_name == github.event.repository.default_branch }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/cache@v5
        with:
          path: |
            ~/.cache/common-purse
            ~/.cargo/registry
            target
          key: ${{ runner.os }}-${{ hashFiles('Cargo.lock', 'scripts/lib/tools.sh') }}
      - run: rustup update stable && rustup default stable
      - name: Install wasm-opt, without which the site is larger than the one that the docs measure
        run: source scripts/lib/tools.sh && find_wasm_opt && wasm-opt --version
      - run: scripts/test
      - id: pages
        if: env.PUBLISHES == 'true'
        uses: actions/configure-pages@v6
      # If Pabulib cannot be had, this fails, and the site that is up stays up.
      - name: Build the site, with Pabulib and with the folder of elections if there is one
        if: env.PUBLISHES == 'true'
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
          PABULIB: ${{ vars.PABULIB }}
        run: |
          flags=(--url "$SITE_URL")
          if [ "$PABULIB" != no ]; then flags+=(--pabulib); fi
          if [ -d elections ]; then flags+=(--elections elections); fi
          scripts/build "${flags[@]}"
      - name: Count the three towns that used equal shares, and hold each to its official winners
        if: env.PUBLISHES == 'true' && vars.PABULIB != 'no'
        shell: bash
        run: |
          source scripts/lib/pabulib.sh
          for town in "${EQUAL_SHARES_TOWNS[@]}"; do
            echo "$town"
            file=~/.cache/common-purse/pabulib/pb_files/$town
            target/debug/commonpurse count "$file" --json >"$RUNNER_TEMP/transcript.json"
            target/debug/commonpurse verify "$file" "$RUNNER_TEMP/transcript.json"
            target/debug/commonpurse audit "$file" --json |
              jq --exit-status '.outcomes | (first.winners | sort) == (.[] | select(.source == "official") | .winners | sort)'
          done
      - name: Keep Pabulib out of the cache
        run: rm -rf ~/.cache/common-purse/pabulib
      - if: env.PUBLISHES == 'true'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  # Apart from publishing, so that a new warning from a newer Rust cannot keep a city's result off its site.
  lint:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/cache@v5
        with:
          path: |
            ~/.cache/common-purse
            ~/.cargo/registry
          key: ${{ runner.os }}-lint-${{ hashFiles('Cargo.lock', 'scripts/lib/tools.sh') }}
      - run: rustup update stable && rustup default stable && rustup component add clippy rustfmt
      - run: scripts/build --dev
      - run: scripts/lint

  publish:
    if: github.event_name != 'pull_request' && github.ref_name == github.event.repository.default_branch
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
