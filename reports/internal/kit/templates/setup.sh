#!/usr/bin/env bash
# Gradescope runs this once, when it builds the image.
set -euo pipefail
chmod +x "$(dirname "$0")/fsagrade"
