"""Checks a push on Classroom 50, which runs this in the student's checkout.

Anyone can read this folder and its size is limited, so it holds only the sealed
spec. The program comes from the student's repository, and runs only if it is
byte for byte the one that packed this folder.
"""

import gzip
import hashlib
import pathlib
import subprocess
import sys
import tempfile
import zlib

PROGRAM_SHA256 = "@SHA256@"
PROGRAM_BYTES = int("@BYTES@")
PACKED_PROGRAM = pathlib.Path(".fsagrade/fsagrade.gz")
SPEC = pathlib.Path(__file__).resolve().parent / "assignment.toml"
OUTPUTS = {"result.json": "classroom50", "release-body.md": "markdown"}


def refuse(reason: str) -> None:
    """Ends without a result, so that no score is recorded."""
    sys.exit(
        f"Nothing was graded: {PACKED_PROGRAM} {reason}. Restore it from the assignment's template and push again. "
        "If it is unchanged, the instructor must pack the kit and this autograder with the same fsagrade."
    )


def verified_program() -> bytes:
    if not PACKED_PROGRAM.is_file():
        refuse("is missing")
    try:
        with gzip.open(PACKED_PROGRAM) as packed:
            program = packed.read(PROGRAM_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        refuse("is damaged")
    if hashlib.sha256(program).hexdigest() != PROGRAM_SHA256:
        refuse("is not the program that this assignment uses")
    return program


def check(program: pathlib.Path, form: str) -> bytes:
    run = subprocess.run([program, "check", ".", "--spec", SPEC, "--format", form], stdout=subprocess.PIPE)
    if run.returncode not in (0, 1):  # 1 only means that some answer is not correct
        sys.exit("Nothing was graded: fsagrade could not check the answers.")
    return run.stdout


def main() -> None:
    # A result that came with the push must not count, and a link must not be written through.
    for name in OUTPUTS:
        pathlib.Path(name).unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        program = pathlib.Path(folder) / "fsagrade"
        program.write_bytes(verified_program())
        program.chmod(0o700)
        results = {name: check(program, form) for name, form in OUTPUTS.items()}
    for name, result in results.items():
        pathlib.Path(name).write_bytes(result)


if __name__ == "__main__":
    main()
