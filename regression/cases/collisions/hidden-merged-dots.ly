\version "2.26.0"
\header { texidoc = "Both visible dotted minims keep their dot, whichever voice is hidden." }
{ \time 3/4 << { g'2. \hideNotes f'2. } \\ { \hideNotes g'2. \unHideNotes f'2. } >> }
