// Runs after a report's own script, and writes what it finds into the page, one fault on each line.
{
  const faults = [];
  const expect = (holds, fault) => holds || faults.push(fault);
  // Texts side by side need a gap. A text's box includes the space between lines, which may be shared.
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > -6 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;

  document.querySelectorAll('.chart svg').forEach((svg, k) => {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll('text')].filter((text) => text.textContent.trim())
      .map((text) => ({ name: `'${text.textContent}' in chart ${k}`, box: text.getBoundingClientRect() }));
    expect(labels.length > 0, `chart ${k} has no labels`);
    labels.forEach(({ name, box }, i) => {
      expect(box.left >= frame.left - 1 && box.right <= frame.right + 1 && box.top >= frame.top - 1 && box.bottom <= frame.bottom + 1, `${name} is clipped`);
      labels.slice(0, i).forEach((other) => expect(!overlap(box, other.box), `${name} overlaps ${other.name}`));
    });
    echarts.getInstanceByDom(svg.closest('.chart'))?.getModel().eachComponent('grid', ({ coordinateSystem }) => {
      expect(coordinateSystem.getRect().width >= 120, `chart ${k} has too little room`);
    });
  });
  document.querySelectorAll('body > *, main > *').forEach((element) => {
    expect(element.scrollWidth <= document.body.clientWidth + 1, `a ${element.tagName} is wider than the page`);
  });

  // In a column of 3.5 inches, or 252 points, a saved picture's text must have at least 7 points.
  let saved;
  URL.createObjectURL = (blob) => { saved = blob; return '#'; };
  HTMLAnchorElement.prototype.click = () => {};
  [...document.querySelectorAll('button')].filter((each) => each.textContent === 'Save as SVG').forEach((each, k) => {
    each.click();
    saved.text().then((text) => {
      const svg = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
      expect(svg.viewBox?.baseVal.width > 0 && FONT_SIZE * 252 / svg.viewBox.baseVal.width >= 7, `the saved picture ${k} does not fit a column`);
    });
  });

  const controls = document.querySelector('.controls');
  const [button, slider] = controls.children;
  const map = controls.nextElementSibling;
  const drawn = () => [...map.querySelectorAll('.walked')].reduce((sum, path) => sum + path.getAttribute('d').length, 0);
  const costs = () => [...map.querySelectorAll('.cost')].map((text) => text.textContent);
  const seek = (share) => {
    slider.value = share;
    slider.dispatchEvent(new Event('input'));
    return drawn();
  };
  const whole = drawn();
  expect(costs().length === 2 && costs().every((cost) => /^cost [\d,.]+$/.test(cost)), `the finished walks show ${costs()}`);
  expect(seek(0.4) > 0 && drawn() < whole, 'the slider does not show a part of the walks');
  expect(seek(0) === 0 && costs().every((cost) => cost.startsWith('cost 0 of')), 'the slider does not go back to the start');
  button.click();
  expect(button.textContent === 'Pause', 'the button does not offer to pause');
  setTimeout(() => {
    expect(slider.value > 0 && drawn() > 0 && drawn() < whole, 'playing does not advance the walks');
    button.click();
    const paused = slider.value;
    setTimeout(() => {
      expect(slider.value === paused, 'the player does not pause');
      document.body.appendChild(document.createElement('output')).textContent = [...faults, 'inspected'].join('\n');
    }, 500);
  }, 3000);
}
