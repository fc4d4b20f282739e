# Save this as .github/workflows/grade.yml, and name your copy of fsagrade's repository.
name: Check answers

on: [push]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: your-organization/fsagrade@main
        with:
          spec: assignment.toml
