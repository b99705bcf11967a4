\version "2.24.0"
\header { texidoc = "Diamonds fall from a virga, after a small gap." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ \virga d' \inclinatum c' \inclinatum b \inclinatum \deminutum a \]
}
