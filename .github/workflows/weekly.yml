# Pabulib gains files all the time. GitHub disables a whole workflow with a schedule after 60 quiet days,
# so the schedule is kept apart from the workflow that a push needs.
name: Publish every week

on:
  schedule:
    - cron: "17 4 * * 1"

permissions:
  actions: write

jobs:
  start:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - run: gh workflow run site.yml --repo "$GITHUB_REPOSITORY" --ref "$GITHUB_REF_NAME"
        env:
          GH_TOKEN: ${{ github.token }}
