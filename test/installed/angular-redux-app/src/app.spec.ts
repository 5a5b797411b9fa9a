import { NgRedux } from '@angular-redux/store';
import { APP_BASE_HREF } from '@angular/common';
import { NgZone } from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { AppComponent } from './app.component';
import { AppModule } from './app.module';
import { AppState } from './state';

describe('the whole app', () => {
  const karmaUrl = location.href;
  let fixture: ComponentFixture<AppComponent>;
  let ngRedux: NgRedux<AppState>;

  const find = (selector: string) => fixture.nativeElement.querySelector(selector);

  async function until(condition: () => unknown): Promise<void> {
    do {
      await new Promise((resolve) => setTimeout(resolve, 20));
      fixture.detectChanges();
    } while (!condition());
  }

  async function open(url: string): Promise<void> {
    await TestBed.inject(NgZone).run(() => TestBed.inject(Router).navigateByUrl(url));
    await until(() => ngRedux.getState().router === url);
  }

  beforeEach(() => {
    spyOn(console, 'info');
    TestBed.configureTestingModule({ imports: [AppModule], providers: [{ provide: APP_BASE_HREF, useValue: '/' }] });
    ngRedux = TestBed.inject(NgRedux);
    fixture = TestBed.createComponent(AppComponent);
    fixture.detectChanges();
  });

  afterEach(() => history.replaceState(null, '', karmaUrl));

  it('runs an epic on the action of a sub-store', async () => {
    await open('/board');
    find('app-player button').click();
    await until(() => ngRedux.getState().cheers);
    expect(find('#status').textContent).toBe('Cup at /board, 1 cheers');
  });

  it('keeps the URL and the store in step', async () => {
    await open('/settings');
    find('#back').click();
    await until(() => find('app-board'));
    expect(TestBed.inject(Router).url).toBe('/board');
  });

  it('keeps the form and the store in step', async () => {
    await open('/settings');
    const city = find('[name=city]');
    await until(() => city.value === 'Oslo');
    city.value = 'Lima';
    city.dispatchEvent(new Event('input'));
    await until(() => ngRedux.getState().settings.venue.city !== 'Oslo');
    expect(ngRedux.getState().settings).toEqual({ title: 'Cup', venue: { city: 'Lima' } });
  });
});
