\version "2.24.0"
\header { texidoc = "The layout for showing neumes has no staff, clef or stems." }
\include "gregorian.ly"
\score {
  \transpose c c' { \[ g \pes b \] s \[ \virga b \inclinatum a \inclinatum g \] }
  \layout { \neumeDemoLayout }
}
