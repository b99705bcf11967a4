\version "2.24.0"
\header {
  texidoc = "On a mensural staff an accidental holds for one note, and a new key does not cancel
    the old."
}
\new MensuralStaff { fis'1 fis' f' f'' \key d \major f' f'' fis' \key f \major b' b' bes' }
