\version "2.24.0"
\header {
  texidoc = "An unknown command is reported once, and what it upsets on its line is not; keywords
    and markup commands are suggested where they fit."
}
{
  c'4 \nonsense "text" 1.5 d' "more" e' % expect error: unknown escaped string
  f' | \nonsense g' a' b' c'' |
  c''1^\markup \bolt text % expect error: unknown escaped string
  \overide % expect error: unknown escaped string
  "swallowed"
  c''2 d''
  c''3 "swallowed" % expect error: not a duration
  c''2 | d''2 e''
  "reported" % expect error: string outside of text script
}
