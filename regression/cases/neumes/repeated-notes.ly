\version "2.24.0"
\header { texidoc = "Notes of one pitch are parted by a small gap." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ c' c' c' \] \[ \stropha f \stropha f \]
}
