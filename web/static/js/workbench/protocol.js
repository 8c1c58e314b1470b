// The messages of the step protocol, as types. The manual's page "The step protocol" explains them.

/**
 * @typedef {"check" | "removal" | "revision" | "node" | "solution"} Grain
 * @typedef {"idle" | "waiting" | "revising" | "consistent"} ArcState
 * @typedef {{x: number, y: number}} Point
 *
 * @typedef {object} Options
 * @property {string} [algorithm]
 * @property {string} [queue]
 * @property {string} [requeue]
 * @property {string[]} [picks]
 * @property {boolean} [pairs]
 * @property {boolean} [normalise]
 * @property {Record<string, string>} [choices] the algorithm's own options
 *
 * @typedef {object} Variable
 * @property {string} name
 * @property {string} spelling
 * @property {"integer" | "boolean" | "symbol"} kind
 * @property {number} size
 * @property {string[]} labels
 * @property {{first: string, count: number}[]} runs
 * @property {Point} [at]
 *
 * @typedef {{label: string, text: string, line: number, scope: number[], at?: Point}} Constraint
 *
 * @typedef {object} NetworkView
 * @property {string} title
 * @property {string[]} views
 * @property {number[]} positionLines
 * @property {boolean} rewritten
 * @property {boolean} canPair
 * @property {boolean} canNormalise
 * @property {Variable[]} variables
 * @property {Constraint[]} constraints
 *
 * @typedef {object} Panel
 * @property {string} title
 * @property {"list" | "by-arc" | "in-diagram" | "by-value" | "numbered" | "by-pair" | "tree"} shape
 * @property {"number" | "arc" | "value" | "arc-value" | "support" | "branch"
 *   | "triple" | "dropped-pair" | "nogood" | "node"} item
 * @property {string[]} headings
 * @property {number} size
 * @property {boolean} shown
 *
 * @typedef {object} Algorithm
 * @property {string} name
 * @property {string} title
 * @property {string[]} pseudocode
 * @property {"arcs" | "stronger" | "search"} family
 * @property {{name: string, label: string, menu: {word: string, label: string}[]}[]} choices
 * @property {boolean} queued
 * @property {"node" | "bounds" | "arc" | "other"} consistency
 * @property {string} ownCount
 * @property {Panel[]} panels
 *
 * @typedef {{line: number, column: number, length: number, message: string}} Mark
 * @typedef {{message: string, line: number, offers: {label: string, options: Options}[]}} Advice
 *
 * @typedef {object} Progress
 * @property {"progress"} type
 * @property {number} run
 * @property {"running" | "paused" | "cancelled" | "finished" | "failed"} status
 * @property {number} head
 * @property {number[]} removals
 * @property {number} initialised
 * @property {number} coarseAfter
 * @property {number} sparseAfter
 * @property {Advice} [advice]
 *
 * @typedef {object} Opened
 * @property {"opened"} type
 * @property {number} id
 * @property {string} [text]
 * @property {string} fragment
 * @property {string} fingerprint
 * @property {Required<Options>} options
 * @property {string} query
 * @property {NetworkView} network
 * @property {Algorithm} algorithm
 * @property {Mark[]} warnings
 * @property {Advice} [misfit]
 * @property {Progress} progress
 *
 * @typedef {object} Refused
 * @property {"refused"} type
 * @property {"link" | "text" | "options"} fault
 * @property {string} message
 * @property {Mark[]} problems
 * @property {string} [text]
 *
 * @typedef {object} Row
 * @property {number} ordinal
 * @property {number} revision
 * @property {number} step
 * @property {string} subject
 * @property {string} result
 * @property {boolean} removes
 * @property {boolean} heading
 *
 * @typedef {["remove" | "exclude" | "restore", number, number, number]
 *   | ["arc", number, ArcState, ArcState]
 *   | ["retire", number]
 *   | ["cell", number, number, number, number, number[], number[]]
 *   | ["row", Row | null, Row]} Change
 *
 * @typedef {{tone: "plain" | "good" | "loss", headline: string, reason: string, aside: string}} Said
 *
 * @typedef {object} Focus
 * @property {number} constraint
 * @property {number} arc
 * @property {number} variable
 * @property {number} value
 * @property {number[]} tuple
 * @property {boolean} passes
 *
 * @typedef {object} Step
 * @property {number} number
 * @property {Grain[]} stops
 * @property {number} line
 * @property {Said} said
 * @property {Focus} focus
 * @property {{variables: number[], values: number[], passes: boolean}} [spotlight]
 * @property {import("./relations/index.js").Relations} [relations]
 * @property {{checks: number, revisions: number, removed: number, own: number}} counts
 * @property {"wipeout" | "solved" | "open"} [outcome]
 * @property {string} [excerpt]
 * @property {Change[]} changes
 *
 * @typedef {object} Snapshot
 * @property {number[][]} domains
 * @property {ArcState[]} arcs
 * @property {number[]} retired
 * @property {[number, number, number, number[]][]} cells
 * @property {Row[]} rows
 * @property {[number, number, number][]} going
 *
 * @typedef {object} Excerpt
 * @property {number} constraint
 * @property {number} arc
 * @property {[number, number][]} axes
 * @property {number[][]} tuples
 * @property {boolean} complete
 *
 * @typedef {{state: Snapshot, steps: Step[], target: number, excerpts: Record<string, Excerpt>}} StepWindow
 *
 * @typedef {object} Cause
 * @property {number} variable
 * @property {number} value
 * @property {number} step
 * @property {Said} said
 * @property {Cause[]} because
 * @property {boolean} further
 */

export {};
