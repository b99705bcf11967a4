# Copy to .github/workflows/ in a project that has `burin` among its dependencies.
name: Scores
on: pull_request

jobs:
  engrave:
    runs-on: ubuntu-24.04
    strategy:
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      # Exit code 1 means changed cases, which the next job reports.
      - run: npx burin-farm run --shard ${{ matrix.shard }}/4 --out part || [ $? = 1 ]
      - uses: actions/upload-artifact@v4
        with: { name: 'part-${{ matrix.shard }}', path: part }

  report:
    needs: engrave
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - uses: actions/download-artifact@v4
        with: { pattern: 'part-*', path: parts }
      - run: npx burin-farm merge parts/* --out all --single-file
      - if: always()
        run: cat all/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v4
        with: { name: report, path: all/index.html }
