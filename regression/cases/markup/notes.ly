\version "2.24.0"
\header { texidoc = "Notes of all lengths have stems, flags and dots." }
\markup { \note {\breve} #UP \note {2.} #UP \note {8.} #UP \note {16..} #DOWN \note {64} #UP }
