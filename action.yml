name: fsagrade
description: Check finite-automata homework, annotate the answers and write a summary.

inputs:
  spec:
    description: The assignment's TOML file.
    default: assignment.toml
  path:
    description: The folder with the answers.
    default: .
  binary:
    description: An fsagrade to run. Without one, it is built from this action's source.
    default: ""

outputs:
  score:
    description: The points earned.
    value: ${{ steps.check.outputs.score }}
  max-score:
    description: The points possible.
    value: ${{ steps.check.outputs.max-score }}

runs:
  using: composite
  steps:
    - if: inputs.binary == ''
      uses: actions/setup-go@v6
      with:
        go-version: "1.26"
        check-latest: true
        cache: false
    - if: inputs.binary == ''
      shell: bash
      run: CGO_ENABLED=0 go build -C "$GITHUB_ACTION_PATH" -buildvcs=false -o "$RUNNER_TEMP/fsagrade" ./cmd/fsagrade
    - id: check
      shell: bash
      env:
        SPEC: ${{ inputs.spec }}
        ANSWERS: ${{ inputs.path }}
        BINARY: ${{ inputs.binary }}
      run: '"${BINARY:-$RUNNER_TEMP/fsagrade}" check --spec "$SPEC" --format github -- "$ANSWERS"'
