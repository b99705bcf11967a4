\version "2.24.0"
\header { texidoc = "Within a ligature a long has a tail at its right." }
\new MensuralVoice {
  \[ e'\breve a'\longa g'\breve b' \]
}
