\version "2.24.0"
\header { texidoc = "Punctum, virga, diamond, stropha, oriscus and quilisma." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ f \] \[ \virga a \] \[ \inclinatum g \] \[ \stropha c' \] \[ \oriscus a \] \[ \quilisma e \]
}
