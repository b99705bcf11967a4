\version "2.24.0"
\header { texidoc = "A line joins heads that lie far apart." }
\new MensuralVoice {
  \[ d'\breve d'' e'\longa \]
}
