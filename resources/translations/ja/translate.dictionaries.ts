<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>translate.dictionaries</name>
    <message>
      <source>A dictionary is already called {name}</source>
      <translation>{name} という名前の辞書はすでにあります</translation>
    </message>
    <message>
      <source>A word must be one line of 1 to {limit} characters</source>
      <translation>単語は改行を含まない1～{limit}文字にしてください</translation>
    </message>
    <message>
      <source>Acupuncture and medicine</source>
      <translation>鍼灸・医学</translation>
    </message>
    <message>
      <source>Adjectival noun (な)</source>
      <translation>形容動詞</translation>
    </message>
    <message>
      <source>Adjective (い)</source>
      <translation>形容詞</translation>
    </message>
    <message>
      <source>Adnominal</source>
      <translation>連体詞</translation>
    </message>
    <message>
      <source>Adverb</source>
      <translation>副詞</translation>
    </message>
    <message>
      <source>Conjunction</source>
      <translation>接続詞</translation>
    </message>
    <message>
      <source>Decide from the text</source>
      <translation>自動（文から判断）</translation>
    </message>
    <message>
      <source>Family name</source>
      <translation>姓</translation>
    </message>
    <message>
      <source>Give {word} and its reading in the dictionary form, as in 書く or 高い</source>
      <translation>{word} とその読みは、「書く」「高い」のように終止形で入力してください</translation>
    </message>
    <message>
      <source>Given name</source>
      <translation>名</translation>
    </message>
    <message>
      <source>Interjection</source>
      <translation>感動詞</translation>
    </message>
    <message>
      <source>Law and administration</source>
      <translation>法律・行政</translation>
    </message>
    <message>
      <source>My dictionary</source>
      <translation>ユーザー辞書</translation>
    </message>
    <message>
      <source>Never use this reading</source>
      <translation>この読みを使わない</translation>
    </message>
    <message>
      <source>No dictionary is called {name}; there are {names}</source>
      <translation>{name} という辞書はありません。あるのは {names} です</translation>
    </message>
    <message>
      <source>Noun</source>
      <translation>名詞</translation>
    </message>
    <message>
      <source>Noun that takes する</source>
      <translation>サ変名詞</translation>
    </message>
    <message>
      <source>Other proper noun</source>
      <translation>その他の固有名詞</translation>
    </message>
    <message>
      <source>Person's name</source>
      <translation>人名</translation>
    </message>
    <message>
      <source>Place name</source>
      <translation>地名</translation>
    </message>
    <message>
      <source>Prefix</source>
      <translation>接頭語</translation>
    </message>
    <message>
      <source>Suffix</source>
      <translation>接尾語</translation>
    </message>
    <message>
      <source>The reading of {word} must be written in kana</source>
      <translation>{word} の読みは仮名で入力してください</translation>
    </message>
    <message>
      <source>Unknown part of speech {name!r}; use one of {names}</source>
      <translation>品詞 {name!r} は使えません。{names} から選んでください</translation>
    </message>
    <message>
      <source>Verb</source>
      <translation>動詞</translation>
    </message>
    <message>
      <source>Verb (一段)</source>
      <translation>動詞（一段）</translation>
    </message>
    <message>
      <source>Verb (五段)</source>
      <translation>動詞（五段）</translation>
    </message>
    <message>
      <source>{name} has no column headed {heading}</source>
      <translation>{name} に「{heading}」の列がありません</translation>
    </message>
    <message>
      <source>{name} holds no dictionary entries. Row {row}: {reason}</source>
      <translation>{name} には登録できる単語がありません。{row}行目: {reason}</translation>
    </message>
    <message>
      <source>{name} is built in; it can only be switched off</source>
      <translation>{name} は内蔵の辞書なので外せません。オフにすることはできます</translation>
    </message>
    <message>
      <source>{reading} is a typing shortcut, not a reading</source>
      <translation>{reading} は入力用の短縮よみで、単語の読みではありません</translation>
    </message>
  </context>
</TS>
