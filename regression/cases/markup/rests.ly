\version "2.24.0"
\header { texidoc = "Rests have dots, and whole and half rests a ledger line." }
\markup { \rest {1} \rest {2.} \rest {4} \rest {16..} }
