\version "2.26.0"
\header { texidoc = "A cadenza has no bar lines between the parts of its measure." }
{
  \set Timing.submeasureBarsEnabled = ##t
  \time #'((2 . 4) (3 . 8)) g'4 a' b'8 c'' d''
  g'4 a' \cadenzaOn b'8 c'' d'' e'' \cadenzaOff d''4.
}
