\version "2.24.0"
\header { texidoc = "Only the second stem is thick." }
{ f'4 \once \override Stem.thickness = 6 f' f' f' }
