\version "2.24.0"
\header {
  texidoc = "Overrides for one moment end with it: a parenthesis, a footnote's grob, a mark's style
    and a voice's shift do not reach the next notes."
}
{
  \parenthesize NoteHead c'4 d' \footnote #'(1 . 1) "note" NoteHead e' f' |
  << { g''2 g'' } \\ { c'2 c' } \\ { e''2 e'' } \\ { e'2 e' } \\ { c''2 c'' } >> |
  \voiceTwo a'4 \voiceThree a' \oneVoice a' \undo \voiceOne a'
}
