\version "2.24.0"
\header { texidoc = "Two fa heads in unison share one triangle." }
\new Staff << { \aikenHeads f'4 f'2 f'4 } \\ { \aikenHeads f'4 f'2 f'4 } >>
