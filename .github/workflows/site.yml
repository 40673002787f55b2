# Tests pull requests and pushes to main, and publishes the site from main to GitHub Pages.
# To enable publishing in a fork, enable Actions, and set Settings > Pages > Source to GitHub Actions.
name: Test and publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # On Debian the scripts get all three browsers from apt.
    container:
      image: rust:1-bookworm
      # Browsers leave child processes for init to reap, and need more than Docker's 64 MB of shared memory.
      options: --init --shm-size=2g
    timeout-minutes: 90
    env:
      CHAOS_GAME_TOOLS: /opt/chaos-game
      # Link previews need the site's address. For a custom domain, set a repository variable of this name.
      SITE_URL: ${{ vars.SITE_URL || format('https://{0}.github.io/{1}/', github.repository_owner, github.event.repository.name) }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - uses: actions/cache@v5
        with:
          path: /opt/chaos-game
          key: tools-${{ hashFiles('Cargo.lock', 'scripts/lib/build-tools.sh', 'scripts/lib/test-tools.sh') }}
      - run: scripts/test
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    needs: test
    if: github.ref == 'refs/heads/main'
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
