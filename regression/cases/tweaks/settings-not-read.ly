\version "2.24.0"
\header {
  texidoc = "A property that nothing reads, and a paper variable of a wrong type, give a warning
    at the place where they are set."
}
{
  \override NoteHead.flexa-height = 2 % expect warning: not supported
  \set highStringOne = ##f % expect warning: not supported
  c'1
}
\paper { top-margin = "wide" indent = ##f } % expect warning: top-margin is ignored
