<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>corpus</name>
    <message>
      <source>A title stands apart after a name, and joins any other noun.</source>
      <translation>敬称は、人名のあとでは区切り、ほかの名詞には続けます。</translation>
    </message>
    <message>
      <source>Cannot write {path}: {cause}</source>
      <translation>{path} に書き込めません: {cause}</translation>
    </message>
    <message>
      <source>Examples in human braille ({shelves}): {suggested} as suggested, {found} as it is.</source>
      <translation>人による点訳（{shelves}）の用例は、修正案の形が {suggested} 件、今の形が {found} 件です。</translation>
    </message>
    <message>
      <source>Examples in machine-made braille ({shelves}): {suggested} as suggested, {found} as it is.</source>
      <translation>機械点訳（{shelves}）の用例は、修正案の形が {suggested} 件、今の形が {found} 件です。</translation>
    </message>
    <message>
      <source>One blank follows 、 and two follow 。</source>
      <translation>読点のあとは1マス、句点のあとは2マスあけます。</translation>
    </message>
    <message>
      <source>The corpus has no example of the suggestion; it is a guess.</source>
      <translation>コーパスに用例がなく、推定だけによる修正案です。</translation>
    </message>
    <message>
      <source>The corpus is being changed already. Try again after that.</source>
      <translation>コーパスはほかの処理で変更中です。終わってからやり直してください。</translation>
    </message>
    <message>
      <source>The reading would change as well (連濁).</source>
      <translation>読みも変わります（連濁）。</translation>
    </message>
    <message>
      <source>The same change would be wrong in braille that is known to be right.</source>
      <translation>正しいとわかっている点訳では、同じ修正が誤りになる例があります。</translation>
    </message>
    <message>
      <source>The same kana can be other words.</source>
      <translation>同じ仮名で別の語にも読めます。</translation>
    </message>
    <message>
      <source>The source has one word where the space would go.</source>
      <translation>マスあけを入れる位置は、墨字では1語の途中です。</translation>
    </message>
    <message>
      <source>The starter corpus is part of the program and cannot be removed</source>
      <translation>初期コーパスはプログラムの一部なので削除できません</translation>
    </message>
    <message>
      <source>The suggestion would be other words than the source has.</source>
      <translation>修正案は墨字とは別の語になります。</translation>
    </message>
    <message>
      <source>There is no shelf called {name}</source>
      <translation>{name} という書棚はありません</translation>
    </message>
    <message>
      <source>You have rejected this suggestion before.</source>
      <translation>以前に却下した修正案です。</translation>
    </message>
    <message>
      <source>it holds no kana</source>
      <translation>仮名がありません</translation>
    </message>
    <message>
      <source>it is in pre-2001 spelling: {joined} of {total} する have no space before them</source>
      <translation>2001年より前の表記です（「する」{total} 件のうち {joined} 件が前の語に続いています）</translation>
    </message>
    <message>
      <source>it is print text with kanji, not braille or spaced kana</source>
      <translation>漢字を含む墨字で、点字でも分かち書きした仮名でもありません</translation>
    </message>
    <message>
      <source>its kana is not divided into words</source>
      <translation>仮名が分かち書きされていません</translation>
    </message>
    <message>
      <source>starter</source>
      <translation>付属のコーパス</translation>
    </message>
    <message>
      <source>{counts} The suggestion is a guess from how similar kana are spaced.</source>
      <translation>{counts}修正案は、似たかなの並びのマスあけから推定したものです。</translation>
    </message>
    <message>
      <source>{reason} Now: {found}. Suggested: {suggested}.</source>
      <translation>{reason}現在: {found}、修正案: {suggested}</translation>
    </message>
  </context>
</TS>
