<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE suppressions PUBLIC
    "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN"
    "https://checkstyle.org/dtds/suppressions_1_2.dtd">
<suppressions>
  <!-- Failsafe knows a test of the packaged program by the IT that ends its name. -->
  <suppress checks="AbbreviationAsWordInName" files="IT\.java$" message="IT'"/>
  <!-- A test's name is a sentence, and so may hold the word "a". -->
  <suppress checks="AbbreviationAsWordInName|MethodName" files="[\\/]test[\\/]" message="'[a-z]\w+'"/>
  <!-- Coordinates have no better names. -->
  <suppress checks="MemberName" message="'[xyz]'"/>
  <!-- The formatter owns layout, and the two disagree on switch expressions and text blocks. -->
  <suppress checks="Indentation|TextBlockGoogleStyleFormatting"/>
</suppressions>
