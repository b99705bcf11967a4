\version "2.24.0"
\header { texidoc = "A note whose head is omitted asks for no room; an omitted rest keeps its own." }
\paper { ragged-right = ##t }
{ a'4 \once \omit NoteHead f'2 a'4 | \once \omit Rest r2 a'4 \once \omit NoteHead d''4 }
