\version "2.24.0"
\header {
  texidoc = "An alternative that takes no time has no bracket, be it the first or the last."
}
{ \repeat volta 2 { g'1 \alternative { \volta 1 a' \volta 2 { } } } b'1 c'' }
{ \repeat volta 2 { g'1 \alternative { \volta 1 { } \volta 2 a' } } b'1 c'' }
{ \repeat volta 3 { g'1 \alternative { \volta 1 a' \volta 2 { } \volta 3 f' } } b'1 }
{ \repeat volta 3 { g'1 \alternative { \volta 1 a' \volta 2 { } \volta 3 { } } } b'1 }
{ \repeat volta 2 { g'1 \alternative { \volta 1 { } \volta 2 { } } } b'1 }
