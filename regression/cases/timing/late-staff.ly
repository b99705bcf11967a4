\version "2.26.0"
\header { texidoc = "The lower staff enters with an upbeat of its own, and has no bar line before it." }
\layout { \enablePerStaffTiming }
<< \new Staff { g'1 a' } { \skip 4 \new Staff { \time 3/4 \partial 4 c'4 | d'2. | e' } } >>
