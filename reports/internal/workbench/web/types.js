// The types that the workbench's modules share with each other and with the grader in its worker.

/**
 * A state, at a position in the pixels of the reports' pictures.
 * @typedef {object} State
 * @property {string} name
 * @property {number} x
 * @property {number} y
 * @property {boolean} start
 * @property {boolean} accept
 */

/**
 * All the moves from one state to another. There is at most one edge for each ordered pair.
 * @typedef {object} Edge
 * @property {number} from The position of a state in the drawing.
 * @property {number} to
 * @property {string[]} symbols As the student typed them, so not always of the alphabet. "ε" is an empty move.
 * @property {number} [bend] Degrees to the left of the straight line, or for a loop its heading, anticlockwise from
 *   east. Without it, the editor chooses.
 */

/**
 * A machine as it is being edited. It may be unfinished. A drawing is never changed: an edit makes a new one.
 * @typedef {object} Drawing
 * @property {State[]} states
 * @property {Edge[]} edges
 * @property {boolean} byHand A person chose the positions, and they have not been tidied since.
 */

/**
 * What a student has for one problem: a drawing, text, or a file to hand in as it is.
 * @typedef {object} Answer
 * @property {Drawing} [drawing]
 * @property {string} [text]
 * @property {{name: string, base64: string}[]} [files]
 * @property {Answer} [aside] The text while the student draws, or the drawing while they type. It is never graded.
 */

/** @typedef {Record<string, Answer>} Answers By the id of the problem. */

/**
 * A problem, as `pack` writes it into the page. Its HTML was escaped by the reports' own code.
 * @typedef {object} Problem
 * @property {string} id
 * @property {number} points
 * @property {string} promptHTML
 * @property {string} statement
 * @property {string[]} alphabet
 * @property {"machine" | "expression" | "phrase" | "lines" | "proof"} input
 * @property {boolean} emptyMoves Whether a machine's table offers a column for ε.
 * @property {string} help How to type the answer.
 * @property {string} template Text to start from, such as the labels of a trace.
 * @property {string} givenHTML The given machines, or "".
 * @property {string} buildsOn The earlier problem whose answer is the given machine, or "".
 */

/**
 * @typedef {object} Assignment
 * @property {string} key Tells this assignment's stored work from another's, and stays the same when it is packed again.
 * @property {string} title
 * @property {boolean} sealed
 * @property {Problem[]} problems
 */

/**
 * What to light up in a drawing, by the positions of states.
 * @typedef {object} Lit
 * @property {number[]} states
 * @property {[number, number][]} edges
 */

/**
 * A word followed through an answer. There is a step before the first symbol, and one after each.
 * @typedef {object} Run
 * @property {string[]} symbols
 * @property {(Lit & {says: string})[]} steps Empty if the answer is not a machine.
 * @property {boolean} accepted
 */

/**
 * @typedef {object} Remark
 * @property {string} label Such as "Hint", or "" for a reason.
 * @property {string} text
 * @property {string[]} details
 * @property {number[]} states Those of the drawing that it is about.
 * @property {{before: string, marked: string, after: string}} [part] The part of an expression that it is about.
 * @property {Run} [run] Of a counterexample.
 */

/**
 * @typedef {object} Verdict
 * @property {"correct" | "wrong" | "invalid" | "missing" | "undecided" | "manual"} status
 * @property {string} score Such as "7.5/10".
 * @property {Remark[]} remarks
 * @property {string} givenHTML The given machines, if they come from the student's own earlier answer; otherwise "".
 * @property {string} json The report that `fsagrade check --format json` prints, of this problem alone.
 */

/**
 * The grader in its worker. A call is rejected with an Error whose message is for the student. One that a newer
 * `check` has made pointless is rejected with an Error named "AbortError".
 * @typedef {object} Engine
 * @property {Promise<void>} ready
 * @property {(answers: Answers, problem: string) => Promise<Verdict>} check
 * @property {(answers: Answers, problem: string, word: string) => Promise<Run>} run
 * @property {(drawing: Drawing) => Promise<Drawing>} tidy
 * @property {(name: string, data: Uint8Array, problem: string) => Promise<{answers: Answers, notes: string[]}>} open
 *   Reads any file or archive. A file that names no problem is taken for the given one.
 * @property {(answers: Answers) => Promise<Uint8Array>} download The zip to hand in.
 */

/**
 * What the page tells an input, and hears from it.
 * @typedef {object} InputOptions
 * @property {Problem} problem
 * @property {Answer} answer
 * @property {(answer: Answer) => void} onChange
 * @property {(drawing: Drawing) => Promise<Drawing>} tidy
 */

/**
 * The controls in which one answer is edited. It keeps its own undo history.
 * @typedef {object} Input
 * @property {HTMLElement} element
 * @property {(answer: Answer) => void} replace Shows an answer from elsewhere, as a step that can be undone.
 * @property {(states: number[]) => void} mark Marks the states that feedback names.
 * @property {(lit: Lit | null) => void} light Shows one step of a run.
 */

export {};
