\version "2.24.0"
\header { texidoc = "A context definition keeps the type and the name that it is given." }
\include "../scheme/show.ily"
own = \context { \type Score_engraver \name Top }
#(show "parts" (ly:context-def-lookup own 'group-type) (ly:context-def-lookup own 'context-name))
