\version "2.24.0"
\header {
  texidoc = "The staff runs on after a closing neume, the further the longer the neume is."
}
\include "gregorian.ly"
\new VaticanaVoice { f \[ f \pes a \] }
\new VaticanaVoice { f \[ \virga b \inclinatum a \inclinatum g \inclinatum f \] }
