\version "2.24.0"
\header { texidoc = "An upward stem at the left marks two opening semibreves." }
\new MensuralVoice {
  \[ g'1 b' \] \[ c'' a' \] \[ g' c'' e'\breve \]
}
