<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>proofread</name>
    <message>
      <source>Homophone</source>
      <translation>同音異義語</translation>
    </message>
    <message>
      <source>Kana spelling</source>
      <translation>仮名遣い</translation>
    </message>
    <message>
      <source>Katakana spelling</source>
      <translation>カタカナ語の表記</translation>
    </message>
    <message>
      <source>Look-alike character</source>
      <translation>形の似た文字</translation>
    </message>
    <message>
      <source>Old form of a kanji</source>
      <translation>旧字体</translation>
    </message>
    <message>
      <source>Old kana spelling</source>
      <translation>歴史的仮名遣い</translation>
    </message>
    <message>
      <source>Registered wrong word</source>
      <translation>登録した誤り語</translation>
    </message>
    <message>
      <source>Spelled two ways</source>
      <translation>表記の揺れ</translation>
    </message>
    <message>
      <source>The wrong word and the right one are the same: {word}</source>
      <translation>誤り語と正しい語が同じです: {word}</translation>
    </message>
    <message>
      <source>The wrong word and the right one must each be 1 to {limit} characters, without spaces</source>
      <translation>誤り語と正しい語は、それぞれ空白を含まない1～{limit}文字にしてください</translation>
    </message>
    <message>
      <source>This may be a name, which keeps its own spelling</source>
      <translation>固有名詞かもしれません。固有名詞は原本の表記に従います</translation>
    </message>
    <message>
      <source>a dictionary lists {compound}</source>
      <translation>辞書に「{compound}」があります</translation>
    </message>
    <message>
      <source>it is on your list of wrong words</source>
      <translation>誤り語の一覧に登録されています</translation>
    </message>
    <message>
      <source>the reference texts have {suggested} {count} times, and {found} seldom or never</source>
      <translation>参照テキストに「{suggested}」は{count}回あり、「{found}」はほとんどありません</translation>
    </message>
    <message>
      <source>the reference texts have {suggested} {count} times, and {found} {found_count} times</source>
      <translation>参照テキストに「{suggested}」は{count}回、「{found}」は{found_count}回あります</translation>
    </message>
    <message>
      <source>the usual wording is {wording}</source>
      <translation>普通は「{wording}」と書きます</translation>
    </message>
    <message>
      <source>this text has {suggested} {count} times, and {found} {found_count} times</source>
      <translation>この文書に「{suggested}」は{count}回、「{found}」は{found_count}回あります</translation>
    </message>
    <message>
      <source>{category}: {reason}</source>
      <translation>{category}：{reason}</translation>
    </message>
    <message>
      <source>{suggested} fits the words beside it far better</source>
      <translation>前後の語には「{suggested}」のほうがよく合います</translation>
    </message>
    <message>
      <source>{suggested} often stands near {companion}</source>
      <translation>「{suggested}」は「{companion}」の近くでよく使われます</translation>
    </message>
    <message>
      <source>{word} is not registered as a wrong word</source>
      <translation>「{word}」は誤り語に登録されていません</translation>
    </message>
  </context>
</TS>
