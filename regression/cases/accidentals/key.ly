\version "2.24.0"
\header { texidoc = "Notes of the key need no sign; leaving it and returning both do." }
{ \key ees \major bes'4 b' bes' aes'' }
