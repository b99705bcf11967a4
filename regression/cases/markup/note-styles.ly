\version "2.24.0"
\header { texidoc = "Notes follow the styles of heads and flags." }
\markup { \override #'(style . cross) \note {8} #UP \override #'(style . mensural) \note {8} #UP
  \override #'(flag-style . modern-straight-flag) \note {16} #DOWN }
