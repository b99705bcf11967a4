\version "2.24.0"
\header { texidoc = "The six named sizes grow evenly from teeny to huge." }
\markup { \teeny Horn \tiny Horn \small Horn \normalsize Horn \large Horn \huge Horn }
