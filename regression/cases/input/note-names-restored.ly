\version "2.24.0"
\header { texidoc = "A saved language comes back: both bars have F sharp and B flat." }
\languageSaveAndChange "english"
first = { fs'2 bf' }
\languageRestore
{ \first fis'2 bes' }
