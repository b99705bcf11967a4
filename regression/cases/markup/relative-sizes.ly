\version "2.24.0"
\header { texidoc = "Relative sizes add up, and word spaces and line distances grow with them." }
\markup { \smaller \smaller a \larger b \fontsize #4 \column { \line { c d } \magnify #0.5 e } }
