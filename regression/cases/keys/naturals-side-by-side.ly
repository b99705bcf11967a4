\version "2.24.0"
\header { texidoc = "Naturals whose stems run side by side for a short way have the full gap." }
{
  \set Staff.keyAlterations = #`(((0 . 2) . ,SHARP) ((1 . 1) . ,SHARP)) g'1 \key c \major g'1
  \set Staff.keyAlterations = #`(((1 . 3) . ,SHARP) ((0 . 5) . ,SHARP)) g'1 \key c \major g'1
  \set Staff.keyAlterations = #`(((1 . 1) . ,SHARP) ((0 . 2) . ,SHARP)) g'1 \key c \major g'1
  \set Staff.keyAlterations = #`(((0 . 5) . ,SHARP) ((1 . 3) . ,SHARP)) g'1 \key c \major g'1
  \set Staff.keyAlterations = #`(((0 . 5) . ,SHARP) ((1 . 0) . ,SHARP)) g'1 \key c \major g'1
  \set Staff.keyAlterations = #`(((1 . 0) . ,SHARP) ((0 . 5) . ,SHARP)) g'1 \key c \major g'1
}
